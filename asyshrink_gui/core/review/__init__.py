"""What a result says of itself: notes, the verdict, checks of the residuals, comparisons."""
