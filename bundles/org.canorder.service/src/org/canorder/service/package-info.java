/**
 * Service and cost by formula. Equation numbers are those of B. Vardar, <i>Multi-Item Inventory
 * Control with Joint Set-Up Cost</i>, Boğaziçi University, 1981.
 */
package org.canorder.service;
