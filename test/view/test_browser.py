"""kin view in real Chromium."""

import io
import re
import socket
from urllib.parse import urlsplit

import numpy as np
import pytest
from closed_forms import planar2, scara
from ros_graph import joint_state
from sensor_msgs.msg import JointState
from support import KIN, ROOT, needs, oracle, tool, urdf

trimesh = oracle("trimesh")
psutil = oracle("psutil")
Image = oracle("PIL.Image")
playwright = oracle("playwright.sync_api")

FLAGS = ["--enable-unsafe-swiftshader", "--use-angle=swiftshader", "--disable-quic"]
GREEN, BLUE = (1, 0), (2, 0)  # a strong channel, and a weak one


def expect(thing):
    playwright.expect.set_options(timeout=60_000)
    return playwright.expect(thing)


@pytest.fixture
def page():
    needs("viser")
    with playwright.sync_playwright() as session:
        browser = session.chromium.launch(executable_path=tool("chromium"), args=FLAGS)
        page = browser.new_page(viewport={"width": 900, "height": 560})
        page.set_default_timeout(60_000)
        hosts = set()
        page.on("request", lambda request: hosts.add(urlsplit(request.url).hostname))
        yield page
        browser.close()
    assert hosts <= {"127.0.0.1", None}


def _open(graph, page, *words):
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = min(spare.getsockname()[1], 65000)
    process = graph.start([*KIN, "view", *words, "--no-browser", "--port", port])
    page.goto(graph.until(lambda: re.search(r"http://\S+", graph.log))[0])
    return process


def _shows(page, pose):
    numbers = " ".join(f"{value:.2f}" for value in (pose[:3, 3] * 1000).round(2) + 0.0)
    expect(page.get_by_text(f"xyz {numbers} mm")).to_be_visible()


def _pixels(page):
    """The picture, left of the panel."""
    return np.array(Image.open(io.BytesIO(page.screenshot())).convert("RGB"), dtype=int)[:, :570]


def _centre(page, channels):
    """Where the pixels of one colour are; None if there are no more than the handle has."""
    pixels = _pixels(page)
    places = np.argwhere(pixels[..., channels[0]] - pixels[..., channels[1]] > 70)
    return tuple(places.mean(axis=0)) if len(places) > 1200 else None


def _arrowhead(page):
    """The head of the handle's red arrow, which points to the right."""
    pixels = _pixels(page)
    places = np.argwhere((pixels[..., 0] > 220) & (pixels[..., 1] < 80) & (pixels[..., 2] > 70))
    if len(places) < 100:
        return None
    return tuple(places[places[:, 1] > places[:, 1].max() - 16].mean(axis=0)[::-1])


def test_a_slider_moves_the_pose_and_the_picture(graph, page):
    process = _open(graph, page, "scara")
    _shows(page, scara(0, 0, 0, 0))
    expect(page.get_by_text("quill [mm]")).to_be_visible()
    before = graph.until(lambda: _centre(page, BLUE))
    page.get_by_role("slider").nth(1).press("End")
    _shows(page, scara(0, np.radians(150), 0, 0))
    graph.until(lambda: np.linalg.norm(np.subtract(_centre(page, BLUE) or before, before)) > 20)

    plain = page.screenshot(clip={"x": 0, "y": 0, "width": 570, "height": 560})
    page.get_by_role("checkbox", name="Frames").check()
    graph.until(
        lambda: page.screenshot(clip={"x": 0, "y": 0, "width": 570, "height": 560}) != plain
    )
    listening = [c for c in psutil.Process(process.pid).net_connections() if c.status == "LISTEN"]
    assert {connection.laddr.ip for connection in listening} == {"127.0.0.1"}


def test_saving_updates_the_view_and_a_broken_save_keeps_the_robot(graph, page, write):
    text = (ROOT / "config" / "planar2.yaml").read_text()
    path = write("arm.yaml", text)
    _open(graph, page, path)
    _shows(page, planar2(0, 0))
    path.write_text(text.replace("a: a2", "<b>: a2"))
    expect(page.get_by_text("unknown key '<b>'")).to_be_visible()
    _shows(page, planar2(0, 0))
    graph.until(lambda: _centre(page, BLUE))

    write("part.stl", trimesh.creation.box([0.2] * 3).export(file_type="stl"))
    look = "link: {visual: {mesh: part.stl}, color: green}, a: a2"
    path.write_text(text.replace("a2: 300", "a2: 150").replace("a: a2", look))
    _shows(page, planar2(0, 0, a2=0.15))
    expect(page.get_by_text("unknown key")).to_have_count(0)
    graph.until(lambda: _centre(page, GREEN) and not _centre(page, BLUE))


def test_with_ros_it_follows_joint_states(graph, page):
    _open(graph, page, "planar2", "--ros")
    driver, readout = graph.driver(), page.get_by_text("xyz 0.00 700.00 0.00 mm")
    graph.until(readout.count, lambda: driver.publish(joint_state(["shoulder"], [np.pi / 2])))
    _shows(page, planar2(np.pi / 2, 0))


def test_dragging_the_tool_drives_joint_states_and_a_button_flips_the_elbow(graph, page):
    states = graph.collect(JointState, "joint_states")
    _open(graph, page, "planar2", "--ros", "--publish")
    expect(page).to_have_title("planar2 - kin view")
    expect(page.get_by_text("Near a singularity")).to_have_count(0)  # though it is stretched out
    x, y = graph.until(lambda: _arrowhead(page))
    page.mouse.move(x, y, steps=2)
    page.mouse.down()
    page.mouse.move(x + 30, y + 10, steps=2)
    expect(page.get_by_text(re.compile(r"Out of reach by \d+"))).to_be_visible()
    page.mouse.move(x - 90, y - 30)
    page.mouse.up()
    graph.until(lambda: states and planar2(*states[-1].position)[0, 3] < 0.6)
    expect(page.get_by_text("Out of reach")).to_have_count(0)
    shoulder, elbow = states[-1].position
    assert abs(planar2(shoulder, elbow)[1, 3]) < 1e-5  # the arrow moves the tool along x alone
    shown = page.get_by_role("slider").nth(1).get_attribute("aria-valuenow")
    assert float(shown) == pytest.approx(np.degrees(elbow), abs=0.1)

    page.get_by_role("button", name="Next solution").click()
    expect(page.get_by_text(re.compile(r"Solution \d of 2"))).to_be_visible()
    graph.until(lambda: np.allclose(states[-1].position, [-shoulder, -elbow], atol=1e-4))


def test_with_ros_publish_its_sliders_are_joint_states(graph, page):
    states = graph.collect(JointState, "joint_states")
    _open(graph, page, "planar2", "--ros", "--publish")
    page.get_by_role("slider").nth(1).press("Home")
    graph.until(lambda: states and np.allclose(states[-1].position, [0, np.radians(-150)]))
    assert states[-1].name == ["shoulder", "elbow"]


def test_home_a_typed_target_and_the_switch_to_radians(graph, page):
    _open(graph, page, "planar2")
    page.get_by_role("textbox").nth(2).fill("300 400 0")
    page.get_by_role("button", name="Target").click()
    expect(page.get_by_text("xyz 300.00 400.00 0.00 mm")).to_be_visible()
    page.get_by_role("checkbox", name="Degrees").uncheck()
    expect(page.get_by_text("elbow [rad]")).to_be_visible()
    shown = page.get_by_role("slider").nth(1).get_attribute("aria-valuenow")
    assert abs(float(shown)) == pytest.approx(np.pi / 2, abs=0.01)  # 400, 300 and 500
    page.get_by_role("button", name="Home").click()
    _shows(page, planar2(0, 0))


def test_choosing_a_row_draws_on_the_robot_and_lets_its_links_be_seen_through(graph, page):
    _open(graph, page, "planar2")
    graph.until(lambda: _centre(page, BLUE))
    page.get_by_label("Draw row").first.click()
    page.get_by_role("option", name="2 elbow").click()
    graph.until(lambda: not _centre(page, BLUE))


def test_a_motion_plays_and_its_time_can_be_set(graph, page, write):
    _open(graph, page, "planar2", "--play", write("m.csv", "t,q1,q2\n0,0,0\n60,1,-0.5\n"))
    expect(page.get_by_role("checkbox", name="Play")).to_be_checked()
    expect(page.get_by_text("xyz 700.00 0.00 0.00 mm")).to_have_count(0)
    page.get_by_role("checkbox", name="Play").uncheck()
    page.get_by_role("slider").nth(2).press("End")
    _shows(page, planar2(1, -0.5))


def test_ctrl_c_ends_a_view_that_a_shell_started_in_the_background(graph, write):
    needs("viser")
    ignoring = ["bash", "-c", 'trap "" INT; exec "$@"', "-"]  # what `&` does in a script
    path = write("bare.urdf", urdf(("j", "continuous", "base", "arm", '<origin xyz="0 0 .2"/>')))
    process = graph.start([*ignoring, *KIN, "view", path, "--no-browser"])
    graph.until(lambda: "http://" in graph.log)
    assert graph.stop(process) == 0
