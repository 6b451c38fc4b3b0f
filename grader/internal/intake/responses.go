package intake

func isResponseSheet(entry) bool { return false }

func (c *collector) addResponses(string, entry) bool { return false }

func (c *collector) applyRoster(string) error { return nil }
