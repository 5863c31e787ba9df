"""Pictures of bars, beams, shafts, sections and states of stress. Each module holds one family."""
