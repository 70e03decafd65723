"""What every reader is given and builds with: the source, its text, frames, findings and limits."""
