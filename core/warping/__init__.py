"""What it takes to move whole plans: edges, arcs, angles, pixel grids and their distortion."""
