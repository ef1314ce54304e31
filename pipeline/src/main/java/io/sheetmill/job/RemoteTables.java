package io.sheetmill.job;

import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.table.remote.RemoteTable;
import io.sheetmill.table.remote.TableAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Lets the jobs of one command share the tables that they name by address, so that each is fetched once. */
public final class RemoteTables {
    private final Map<TableAddress, RemoteTable> tables = new HashMap<>();

    /** Returns the address that a job may fetch its table from. A confined job has none. */
    public static Optional<TableAddress> addressIn(Settings settings) {
        String data = settings.given(Options.DATA).orElse("");
        return Options.isAddress(data) && settings.given(Options.CONFINE).isEmpty()
                ? Optional.of(
                        TableAddress.of(data, !settings.all(Options.WORKSHEETS).isEmpty()))
                : Optional.empty();
    }

    /** Returns the settings with their {@link Options#REMOTE_TABLE}, if they need one. Nothing is fetched yet. */
    public Settings sharedWith(Settings settings) {
        Optional<TableAddress> address = addressIn(settings);
        return address.isEmpty()
                ? settings
                : settings.with(Options.REMOTE_TABLE, tables.computeIfAbsent(address.get(), RemoteTable::new));
    }
}
