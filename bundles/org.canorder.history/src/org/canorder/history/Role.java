package org.canorder.history;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.canorder.tables.Names;

/** What a column of a sales history says. */
public enum Role {
  /** When it was sold. */
  DATE(
      "date invoicedate orderdate salesdate saledate transactiondate postingdate documentdate shipdate deliverydate datetime timestamp transactiontimestamp datum belegdatum rechnungsdatum fecha data tarih day period month week"),
  /** What was sold. */
  ITEM(
      "item sku stockcode itemcode itemno itemnumber itemid productid productcode productno productnumber articleno articlenumber article materialnumber material partno partnumber part artikelnummer artikelnr artikel articulo stokkodu product code itemname productname urun"),
  /** How many units; negative for a return. */
  QUANTITY(
      "quantity qty quantitysold qtysold salesquantity salesqty orderquantity orderqty quantityordered qtyordered unitssold units pieces menge anzahl quantite cantidad quantita aantal miktar adet demand sold"),
  /** The supplier. */
  GROUP(
      "group supplier suppliername supplierid suppliercode supplierno vendor vendorname vendorid vendorcode vendorno lieferant fournisseur proveedor tedarikci manufacturer manufacturername manufacturerid hersteller"),
  /** Of one unit. */
  PRICE(
      "unitcost costprice purchaseprice price unitprice priceeach salesprice sellingprice einzelpreis preis prix precio fiyat birimfiyat"),
  /** Of the whole line; gives the price where there is no column for it. */
  VALUE(
      "value salesvalue linevalue netvalue linetotal lineamount salesamount netamount revenue umsatz tutar"),
  /** Free text about the item. */
  DESCRIPTION(
      "description itemdescription productdescription itemname productname name bezeichnung designation descripcion aciklama productcategory category");

  private final List<String> usualNames;

  Role(String usualNames) {
    this.usualNames = List.of(usualNames.split(" "));
  }

  /** The name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether sales lines cannot be read without it. */
  public boolean isRequired() {
    return this == DATE || this == ITEM || this == QUANTITY;
  }

  /** How well a header names this role, 0 being best. A note in brackets is passed over. */
  OptionalInt rank(String header) {
    int rank = usualNames.indexOf(Names.key(header.split("[(\\[]", 2)[0]));
    return rank < 0 ? OptionalInt.empty() : OptionalInt.of(rank);
  }
}
