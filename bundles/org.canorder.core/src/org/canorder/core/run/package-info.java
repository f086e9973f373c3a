/** A whole run, as it is saved, shown and compared. Strategies never see one. */
package org.canorder.core.run;
