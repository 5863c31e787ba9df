"""Simulated classes: made-up students with example.edu addresses, and rolls in the patterns that colleges use."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

GIVEN = (
    "Aarav", "Abhishek", "Aishwarya", "Ananya", "Arjun", "Bhavana", "Deepak", "Divya", "Farhan", "Gurpreet",
    "Harini", "Imran", "Jaya", "Joseph", "Karthik", "Kavya", "Lakshmi", "Manoj", "Meera", "Mohammed Irfan",
    "Naveen", "Neha", "Om", "Pooja", "Pranav", "Priya", "Rahul", "Rohit", "Sai Kiran", "Sana", "Shreya",
    "Siddharth", "Sneha", "Suresh", "Tanvi", "Tenzin", "Uma", "Varun", "Venkata Ramana", "Yash", "Zoya",
)  # fmt: skip
FAMILY = (
    "Kumar", "Kumar", "Kumar", "Singh", "Singh", "Reddy", "Reddy", "Sharma", "Patil", "Nair", "Iyer", "Das",
    "Khan", "D'Souza", "Chatterjee", "Deshmukh", "Gowda", "Yadav", "Rao", "Pillai", "Shah", "Mehta",
)  # fmt: skip
ROLLS: dict[str, Callable[[int], str]] = {
    "branch": lambda n: f"23ME{n:03}",
    "twelve digits": lambda n: f"7304231140{n:02}",
    "zero padded": lambda n: f"{n:04}",
    "seat number": lambda n: f"4XY23ME{n:03}",
    "hall ticket": lambda n: f"23XZ1A03{n + 90:02}" if n < 10 else f"23XZ1A03{chr(64 + n // 10)}{n % 10}",
    "slashes": lambda n: f"2K23/ME/{n}",
    "dashes": lambda n: f"BT-ME-23-{n:02}",
    "nine digits": lambda n: f"230103{n:03}",
    "small numbers": lambda n: str(100 + n),
}


@dataclass(frozen=True)
class Student:
    roll: str
    given: str
    family: str
    email: str

    @property
    def name(self) -> str:
        return f"{self.given} {self.family}"


def make_class(rng: Random, pattern: str, size: int) -> list[Student]:
    """A class in roll order, with the gaps that students who left make. No two share a whole name."""
    numbers = sorted(rng.sample(range(1, size + 5), size))
    students = []
    for number, given in zip(numbers, rng.sample(GIVEN, size), strict=True):
        family = rng.choice(FAMILY)
        login = "".join(c for c in f"{given}.{family[0]}".lower() if c != " ")
        students.append(Student(ROLLS[pattern](number), given, family, f"{login}{rng.randint(2, 99)}@example.edu"))
    return students


def respell(rng: Random, student: Student) -> str:
    """The student's name as they might type it on another day."""
    given, family = student.given, student.family
    return rng.choice(
        [
            student.name.upper(),
            student.name.lower(),
            f"{family} {given}",
            f"{given} {family[0]}",
            f"{family[0]}. {given}",
            f"{given}.{family[0]}",
            f"{given}  {family} ",
            f"{family}, {given}",
            given,
            student.name.replace("ee", "i").replace("sh", "s").replace("th", "t").replace("v", "w"),
        ]
    )
