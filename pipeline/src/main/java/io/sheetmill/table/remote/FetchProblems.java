package io.sheetmill.table.remote;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import javax.net.ssl.SSLException;

/** Words why a table could not be fetched. Java's own messages are left out where they might repeat a secret. */
record FetchProblems(TableAddress address) {
    static final String SAVE_IT = "download the table, and name the file";
    static final String SHARE_IT = "share the table with anyone who has the link, or " + SAVE_IT;
    private static final String TRY_LATER = "try again later, or " + SAVE_IT;

    ProblemException status(int status) {
        String answer = "the server answers with status " + status;
        return switch (status) {
            case 401, 403 ->
                problem(
                        answer + ": " + (address.login().isEmpty() ? "it wants a sign-in" : "it refuses the login"),
                        address.login().isEmpty() ? SHARE_IT : "check the user and the password in the address");
            case 404, 410 ->
                problem(answer + ": it has no such table", "check the address, and that the table is shared");
            case 429 -> problem(answer + ": it has had too many requests", TRY_LATER);
            case -1 -> problem("the server's answer is not HTTP", "check the address and its port");
            default -> problem(answer + " in place of the table", status >= 500 ? TRY_LATER : "check the address");
        };
    }

    ProblemException webPage() {
        return problem(
                "this is a web page, perhaps one for signing in, and not a table",
                "give the address that downloads the table, and share that with anyone who has the link");
    }

    ProblemException redirect(String where) {
        return problem("the server redirects " + where + ", which is not followed", SAVE_IT);
    }

    ProblemException broken(IOException failure) {
        if (failure instanceof SocketTimeoutException) {
            return Limit.SERVER_SILENCE.exceeded(address.origin(), TRY_LATER);
        } else if (failure instanceof UnknownHostException) {
            return problem("the server's name is not known", "check the address, and that you are online");
        } else if (failure instanceof ConnectException || failure instanceof NoRouteToHostException) {
            return problem("the server cannot be reached", "check the address, and that you are online");
        } else if (failure instanceof SSLException) {
            return problem(
                    "no secure connection to the server: " + failure.getMessage(),
                    "check the address and the server's certificate, or " + SAVE_IT);
        }
        return problem("the connection broke off before the whole table had arrived", TRY_LATER);
    }

    private ProblemException problem(String message, String hint) {
        return new ProblemException(address.origin(), message, hint);
    }
}
