title: "Topic Test: Fatigue"
duration: 30 minutes
questions:
  - {topic: fatigue, type: mcq, marks: 1, count: 3}
  - {topic: fatigue, type: msq, marks: 1, count: 1}
  - {topic: fatigue, type: mcq, marks: 2, count: 2}
  - {topic: fatigue, type: nat, marks: 2, count: 4}
