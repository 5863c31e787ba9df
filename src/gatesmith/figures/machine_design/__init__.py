"""Pictures of machine elements. Each module holds one family."""
