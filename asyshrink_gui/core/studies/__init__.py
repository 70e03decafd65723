"""The test signals and the paper's simulations."""
