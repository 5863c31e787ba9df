"""One module for each form of question: how its options are drawn, printed and explained."""
