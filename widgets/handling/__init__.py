"""What widgets share for the pointer, the keys, the clipboard and drags."""
