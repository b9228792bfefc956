"""The first pages of chart colours and of heat-map scales."""
