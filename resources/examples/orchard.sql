-- Makes the database of orchard.mod: sqlite3 orchard.db < orchard.sql
BEGIN;

CREATE TABLE farms (farm TEXT PRIMARY KEY, harvest REAL NOT NULL);
INSERT INTO farms VALUES ('Hillside', 120), ('Longacre', 90), ('Riverbank', 150);

CREATE TABLE orders (id INTEGER PRIMARY KEY, week INTEGER NOT NULL, market TEXT NOT NULL, crates REAL NOT NULL);
INSERT INTO orders (week, market, crates) VALUES
    (38, 'Harbour', 60), (38, 'Harbour', 40), (38, 'Old Town', 110), (38, 'Station', 30), (38, 'Station', 50),
    (39, 'Harbour', 130), (39, 'Old Town', 70), (39, 'Old Town', 50), (39, 'Station', 100);

CREATE TABLE routes (farm TEXT NOT NULL, market TEXT NOT NULL, freight REAL NOT NULL, PRIMARY KEY (farm, market));
INSERT INTO routes VALUES
    ('Hillside', 'Old Town', 2), ('Hillside', 'Station', 3),
    ('Longacre', 'Harbour', 2), ('Longacre', 'Station', 4),
    ('Riverbank', 'Harbour', 3), ('Riverbank', 'Old Town', 4), ('Riverbank', 'Station', 6);

CREATE TABLE plan (farm TEXT, market TEXT, crates REAL);

COMMIT;
