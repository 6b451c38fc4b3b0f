package office

import "bytes"

// Parse reads XML that is not in a package, within the same limits.
func Parse(data []byte) (*Node, error) { return parse(bytes.NewReader(data), "", nil) }
