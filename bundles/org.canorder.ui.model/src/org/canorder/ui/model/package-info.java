/** The editor of models. */
package org.canorder.ui.model;
