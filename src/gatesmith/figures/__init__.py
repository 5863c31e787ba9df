"""The kit of parametric drawings that templates call on by name. Each module holds one family."""
