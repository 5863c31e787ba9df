"""Templates: their schema, their checked form, and the bank that holds them."""
