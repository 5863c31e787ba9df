title: "Topic Test: Shear Force and Bending Moment"
duration: 30 minutes
questions:
  - {topic: beams, type: mcq, marks: 1, count: 3}
  - {topic: beams, type: msq, marks: 1, count: 1}
  - {topic: beams, type: mcq, marks: 2, count: 2}
  - {topic: beams, type: nat, marks: 2, count: 4}
