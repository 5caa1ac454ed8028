"""The panel on the map: the plan, the residuals and the map tools."""
