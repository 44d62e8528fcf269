"""From angles and distances to a parcel."""
