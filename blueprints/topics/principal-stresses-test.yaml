title: "Topic Test: Principal Stresses"
duration: 30 minutes
questions:
  - {topic: principal-stresses, type: mcq, marks: 1, count: 3}
  - {topic: principal-stresses, type: msq, marks: 1, count: 1}
  - {topic: principal-stresses, type: mcq, marks: 2, count: 2}
  - {topic: principal-stresses, type: nat, marks: 2, count: 4}
