"""Finding a ROS domain that nothing on this machine uses, so made-up joint states stay apart.

Every DDS participant listens on UDP ports in its domain's block of 250. So a domain is empty if all
of its ports are free, which is known at once, and without sending anything.
"""

import os
import socket
from collections import deque
from itertools import count

from kin_node.core.errors import RobotError

FIRST_PORT, PORTS, DOMAINS = 7400, 250, 100  # higher domains meet the system's own ports
MOST_CLAIMS = 12
_turns = count(os.getpid())
_claims: deque[socket.socket] = deque()


def empty_domain() -> int:
    """One from 1 to 100.

    Its last port is kept for a while, so that no other caller takes it too.
    """
    for _ in range(DOMAINS):
        domain = 1 + next(_turns) % DOMAINS
        *ports, last = range(FIRST_PORT + PORTS * domain, FIRST_PORT + PORTS * (domain + 1))
        claim = socket.socket(type=socket.SOCK_DGRAM)
        try:
            claim.bind(("127.0.0.1", last))
            for port in ports:
                with socket.socket(type=socket.SOCK_DGRAM) as probe:
                    probe.bind(("0.0.0.0", port))  # this clashes with a port on any interface
        except OSError:
            claim.close()
            continue
        _claims.append(claim)
        if len(_claims) > MOST_CLAIMS:
            _claims.popleft().close()
        return domain
    raise RobotError(f"every ROS domain from 1 to {DOMAINS} is in use on this machine")
