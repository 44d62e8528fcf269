"""The serving process: body limits, workers for heavy requests, and health."""
