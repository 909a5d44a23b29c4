"""From a case to its record: binding inputs, evaluating steps, judging; and verify, solve and batch on top."""
