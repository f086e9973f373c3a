/** Other levels for a run's items: typed, pasted or imported, then simulated and kept. */
package org.canorder.ui.results.whatif;
