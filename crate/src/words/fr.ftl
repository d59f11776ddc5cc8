### French. Model-written, and not reviewed by a native speaker.
