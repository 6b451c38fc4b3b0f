package markup

import "strings"

func (p *page) imageAt(text string) (piece, bool) {
	if strings.HasPrefix(text, "![[") {
		image, ok := p.between(text, picturePiece, "![[", "]]")
		image.text, _, _ = strings.Cut(image.text, "|")
		return image, ok
	}
	if !strings.HasPrefix(text, "![") {
		return piece{}, false
	}
	label, ok := p.between(text, picturePiece, "![", "]")
	closer := map[byte]string{'(': ")", '[': "]"}[byteAt(text, label.length)]
	if !ok || closer == "" {
		return piece{}, false
	}
	image, ok := p.between(text[label.length:], picturePiece, text[label.length:label.length+1], closer)
	if closer == "]" {
		image.text = p.reference(image.text)
	}
	image.text, _, _ = strings.Cut(image.text, ` "`)
	image.text = strings.Trim(image.text, "<> ")
	image.length += label.length
	if rest := text[image.length:]; strings.HasPrefix(rest, "{") {
		image.length += p.index(rest, "}") + 1
	}
	return image, ok
}

// reference gives the address that a line such as "[image1]: a.png" defines, or else the name.
func (p *page) reference(name string) string {
	definition := "\n[" + name + "]: "
	at := p.index(p.source, definition)
	if at < 0 {
		return name
	}
	address, _, _ := strings.Cut(p.source[at+len(definition):], "\n")
	p.spend(len(address))
	return address
}

// isReference reports whether a line only defines the address of a picture or a link.
func isReference(line string) bool {
	_, address, ok := strings.Cut(line, "]: ")
	return ok && line[0] == '[' && isAddress(strings.Trim(address, "<> "))
}

func isAddress(text string) bool {
	dot := strings.LastIndexByte(text, '.')
	return strings.HasPrefix(text, "http") || strings.HasPrefix(text, "data:") || dot > 0 && isListed(text[dot+1:], "md pdf png jpg jpeg svg html txt")
}

// linkAt reads a link. Its target must look like one, as [E](E) can be a sentential form.
func (p *page) linkAt(text string) (piece, bool) {
	label, ok := p.between(text, nestedPiece, "[", "]")
	if !ok || byteAt(text, label.length) != '(' {
		return piece{}, false
	}
	target, ok := p.between(text[label.length:], textPiece, "(", ")")
	label.length += target.length
	return label, ok && (isAddress(target.text) || len(target.text) > 2 && target.text[0] == '#')
}
