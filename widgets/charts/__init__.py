"""Views of chart colours and heat-map scales."""
