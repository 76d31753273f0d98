TAX = 0.25


def gross(net):
    return net * (1 + TAX)
