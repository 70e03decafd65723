"""What one window holds and remembers. Panels and views change it, and follow its signals."""
