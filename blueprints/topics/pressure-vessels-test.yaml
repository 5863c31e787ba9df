title: "Topic Test: Pressure Vessels"
duration: 30 minutes
questions:
  - {topic: pressure-vessels, type: mcq, marks: 1, count: 3}
  - {topic: pressure-vessels, type: msq, marks: 1, count: 1}
  - {topic: pressure-vessels, type: mcq, marks: 2, count: 2}
  - {topic: pressure-vessels, type: nat, marks: 2, count: 4}
