"""The example projects, which the page offers to start from."""
