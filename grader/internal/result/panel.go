package result

// HasWriting reports whether the panel holds anything besides omitted spans.
func (p Panel) HasWriting() bool {
	for _, row := range p.Rows {
		for _, cell := range row.Cells {
			for _, span := range cell {
				if span.Sign != Omitted {
					return true
				}
			}
		}
	}
	return false
}
