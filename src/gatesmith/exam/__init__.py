"""From a blueprint to a stored exam, and from that to the content of each question and solution."""
