"""What reading a table has settled, doubts, and must ask."""

from dataclasses import dataclass, field


@dataclass
class Report:
    facts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)

    def settle(self, what: str, value: str, evidence: str) -> None:
        self.facts.append(f"{what}: {value} ({evidence})")

    def warn(self, where: str, doubt: str) -> None:
        self.warnings.append(f"{where}: {doubt}")

    def ask(self, where: str, question: str) -> None:
        self.questions.append(f"{where}: {question}")
