package dev.binderemu.examples.notes

import android.os.BadParcelableException
import android.os.TransactionTooLargeException
import dev.binderemu.robolectric.BinderTestRunner
import dev.binderemu.robolectric.RobolectricDevice
import org.junit.Assert.assertThrows
import org.junit.Test
import org.junit.runner.RunWith

@RunWith(BinderTestRunner::class)
class NotesTest {
    // The manifest puts NotesService into ":remote", so it runs in a second JVM.
    private val notes = INotes.Stub.asInterface(RobolectricDevice.bind(NotesService::class.java))

    @Test
    fun `a large photo does not fit into a call`() {
        notes.attach("Trip", ByteArray(200_000))
        assertThrows(TransactionTooLargeException::class.java) { notes.attach("Trip", ByteArray(2_000_000)) }
    }

    @Test
    fun `the service forgets to set its class loader`() {
        assertThrows(BadParcelableException::class.java) { notes.save(Note("Trip", "Pack a tent")) }
    }
}
