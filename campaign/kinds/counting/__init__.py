"""Plans that count a fixed number of trials, with no failure or with some allowed. Life tests build on them."""
