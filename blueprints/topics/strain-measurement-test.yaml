title: "Topic Test: Strain Measurement"
duration: 30 minutes
questions:
  - {topic: strain-measurement, type: mcq, marks: 1, count: 3}
  - {topic: strain-measurement, type: msq, marks: 1, count: 1}
  - {topic: strain-measurement, type: mcq, marks: 2, count: 2}
  - {topic: strain-measurement, type: nat, marks: 2, count: 4}
