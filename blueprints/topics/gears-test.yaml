title: "Topic Test: Gears"
duration: 30 minutes
questions:
  - {topic: gears, type: mcq, marks: 1, count: 3}
  - {topic: gears, type: msq, marks: 1, count: 1}
  - {topic: gears, type: mcq, marks: 2, count: 2}
  - {topic: gears, type: nat, marks: 2, count: 4}
