CREATE TABLE replan_shops (
    id TEXT PRIMARY KEY,
    writer TEXT NOT NULL
);

CREATE TABLE replan_checkpoints (
    shop TEXT PRIMARY KEY,
    state BYTEA NOT NULL
);

CREATE TABLE replan_events (
    shop TEXT NOT NULL,
    sequence BIGINT NOT NULL,
    id BYTEA NOT NULL,
    body TEXT NOT NULL,
    submission BIGINT NOT NULL,
    received BIGINT NOT NULL,
    PRIMARY KEY (shop, sequence),
    UNIQUE (shop, id)
);

CREATE TABLE replan_revisions (
    shop TEXT NOT NULL,
    number BIGINT NOT NULL,
    summary TEXT NOT NULL,
    PRIMARY KEY (shop, number)
);

CREATE TABLE replan_plans (
    shop TEXT NOT NULL,
    number BIGINT NOT NULL,
    plan BYTEA NOT NULL,
    PRIMARY KEY (shop, number)
);

CREATE TABLE replan_values (
    name TEXT PRIMARY KEY,
    content TEXT NOT NULL
);
