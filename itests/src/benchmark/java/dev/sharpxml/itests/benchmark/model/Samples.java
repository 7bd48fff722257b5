package dev.sharpxml.itests.benchmark.model;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The objects that are timed. They are random, from a fixed seed. */
public final class Samples {

    private static final List<String> CITIES =
            List.of("Rotterdam", "Z\u00fcrich", "Shanghai", "Buenos Aires", "Oslo", "Cape Town", "Leeds", "Osaka");
    private static final List<String> FIRMS =
            List.of("Harbour Supplies", "North & South Trading", "Blue Heron Ltd", "Quarry Lane Works", "Tidewater");
    private static final List<String> GOODS = List.of(
            "Steel brackets, zinc plated", "Printed manuals", "Cable, 25 m", "Spare filters", "Glass jars with lids");

    private final Random random = new Random(42);

    public Order order(int lines) {
        var address = new Address();
        address.setStreet("12 Long Wharf Road");
        address.setCity(pick(CITIES));
        address.setPostCode("3011 AD");
        address.setCountry("NL");
        var order = new Order();
        order.setId(4_815_162_342L);
        order.setCustomer(pick(FIRMS));
        order.setEmail("orders@example.com");
        order.setStatus(Status.Packed);
        order.setGift(true);
        order.setShipTo(address);
        order.setLines(several(lines, this::line));
        order.setTotal(new BigDecimal("1249.50"));
        order.setNote("Leave at the side door & ring twice");
        return order;
    }

    private Line line() {
        var line = new Line();
        line.setNumber(1 + random.nextInt(99));
        line.setSku(code("SKU"));
        line.setDescription(pick(GOODS));
        line.setQuantity(1 + random.nextInt(20));
        line.setPrice(BigDecimal.valueOf(random.nextInt(50_000), 2));
        return line;
    }

    public Shipments shipments(int count) {
        var shipments = new Shipments();
        shipments.items = several(count, () -> {
            var shipment = new Shipments.Shipment();
            shipment.id = random.nextInt(100_000_000);
            shipment.reference = code("REF");
            shipment.carrier = pick(FIRMS);
            shipment.status = pick(List.of(Status.values()));
            shipment.insured = random.nextBoolean();
            shipment.from = place();
            shipment.to = place();
            shipment.parcels = several(1 + random.nextInt(3), this::parcel);
            return shipment;
        });
        return shipments;
    }

    private Shipments.Place place() {
        var place = new Shipments.Place();
        place.name = pick(FIRMS);
        place.city = pick(CITIES);
        place.country = pick(List.of("NL", "CH", "CN", "AR", "NO"));
        return place;
    }

    private Shipments.Parcel parcel() {
        var parcel = new Shipments.Parcel();
        parcel.code = code("P");
        parcel.grams = random.nextInt(30_000);
        parcel.pieces = 1 + random.nextInt(50);
        parcel.contents = pick(GOODS);
        return parcel;
    }

    public Manifest manifest(int count) {
        return new Manifest(
                shipments(count).items.stream().map(Samples::consignment).collect(Collectors.toList()));
    }

    private static Manifest.Consignment consignment(Shipments.Shipment shipment) {
        var parcel = shipment.parcels.get(0);
        var load = new Manifest.Load(parcel.code, parcel.grams, parcel.pieces, parcel.contents);
        return new Manifest.Consignment(
                shipment.id,
                shipment.reference,
                shipment.carrier,
                shipment.status,
                shipment.insured,
                site(shipment.from),
                site(shipment.to),
                load);
    }

    private static Manifest.Site site(Shipments.Place place) {
        return new Manifest.Site(place.name, place.city, place.country);
    }

    public Ledger ledger(int count) {
        var ledger = new Ledger();
        ledger.payment = several(count, () -> {
            var payment = payment();
            payment.cents = random.nextInt(1_000_000);
            payment.currency = pick(List.of("EUR", "USD", "JPY"));
            payment.payer = new Ledger.Party();
            payment.payer.name = pick(FIRMS);
            payment.payer.number = random.nextInt(100_000);
            return payment;
        });
        return ledger;
    }

    private Ledger.Payment payment() {
        int kind = random.nextInt(3);
        if (kind == 0) {
            var card = new Ledger.Card();
            card.network = pick(List.of("Debit", "Credit"));
            card.lastDigits = random.nextInt(10_000);
            return card;
        }
        if (kind == 1) {
            var transfer = new Ledger.Transfer();
            transfer.iban = code("NL00BANK0");
            transfer.instant = random.nextBoolean();
            return transfer;
        }
        var voucher = new Ledger.Voucher();
        voucher.code = code("V");
        return voucher;
    }

    public Track track(int count) {
        var track = new Track();
        track.fixes = several(count, () -> {
            var fix = new Track.Fix();
            fix.time = Instant.ofEpochMilli(1_770_000_000_000L + random.nextInt(1_000_000_000));
            fix.calibrated = LocalDate.of(2025, 1, 1).plusDays(random.nextInt(365));
            fix.latitude = random.nextDouble() * 180 - 90;
            fix.longitude = random.nextDouble() * 360 - 180;
            fix.altitude = random.nextInt(90_000) / 10.0;
            fix.speed = random.nextInt(30_000) / 100.0;
            return fix;
        });
        return track;
    }

    /** Prose with markup in it, of which about one character in thirty needs an entity. */
    public Article markup(int paragraphs) {
        return article(
                paragraphs,
                () -> pick(GOODS)
                        + (random.nextBoolean()
                                ? " from <b>" + pick(FIRMS) + "</b>. "
                                : " is on its way to the harbour, \"as agreed\". "));
    }

    public Article chinese(int paragraphs) {
        return article(
                paragraphs,
                () -> random.ints(8 + random.nextInt(12), 0x4E00, 0x9FA5)
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining())
                        + pick(List.of("\uFF0C", "\u3002")));
    }

    private static Article article(int paragraphs, Supplier<String> sentence) {
        var article = new Article();
        article.title = sentence.get();
        article.paragraph = several(paragraphs, () -> String.join("", several(40, sentence)));
        return article;
    }

    public Stock stock(int rows) {
        var stock = new Stock();
        stock.row = several(rows, () -> {
            var row = new Stock.Row();
            row.id = random.nextInt(100_000_000);
            row.sku = code("SKU");
            row.name = pick(GOODS);
            row.depot = pick(CITIES);
            row.status = pick(List.of(Status.values()));
            row.count = random.nextInt(5_000);
            row.reserved = random.nextBoolean();
            return row;
        });
        return stock;
    }

    public Attachment attachment(int size) {
        var attachment = new Attachment();
        attachment.name = code("SCAN");
        attachment.data = new byte[size];
        random.nextBytes(attachment.data);
        return attachment;
    }

    /** Each entry has about a fifth of its members. */
    public Directory directory(int entries) {
        var directory = new Directory();
        directory.entry = several(entries, () -> {
            var entry = new Directory.Entry();
            for (Field member : Directory.Entry.class.getFields()) {
                try {
                    member.set(entry, random.nextInt(5) == 0 ? pick(CITIES) : null);
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
            return entry;
        });
        return directory;
    }

    public Shipments.Place threeValues() {
        return place();
    }

    private String code(String prefix) {
        return prefix + "-" + (100_000 + random.nextInt(900_000));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> List<T> several(int count, Supplier<T> maker) {
        return Stream.generate(maker).limit(count).collect(Collectors.toList());
    }
}
