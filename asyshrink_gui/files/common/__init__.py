"""What all readers share: the source, its encoding, frames, findings and limits."""
