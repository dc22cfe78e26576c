"""One continuous beam for sheets, trays and purlins: its layout, its loadings, its forces and its deflections."""
