title: "Topic Test: Thermal Stress"
duration: 30 minutes
questions:
  - {topic: thermal-stress, type: mcq, marks: 1, count: 3}
  - {topic: thermal-stress, type: msq, marks: 1, count: 1}
  - {topic: thermal-stress, type: mcq, marks: 2, count: 2}
  - {topic: thermal-stress, type: nat, marks: 2, count: 4}
