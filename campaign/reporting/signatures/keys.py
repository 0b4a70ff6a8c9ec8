"""A laboratory's signing key: making and loading it."""

import os
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from campaign.basics import files, times
from campaign.basics.errors import ConflictError, InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.text import clean_name, new_password, quoted
from campaign.reporting.signatures import library
from campaign.reporting.signatures.identities import (
    MAX_KEY_BYTES,
    authorities_above,
    fingerprint_of,
    name_of,
    unfit_because,
    weak_authority,
)

# A signature is trusted only while its key is valid, and customers keep certificates for long.
LIFETIME = timedelta(days=20 * 365)
# So that a computer whose clock is behind accepts a new key.
CLOCK_ALLOWANCE = timedelta(days=1)
LONGEST_NAME_BYTES = 64
PASSWORD_ROUNDS = 600_000


@dataclass(frozen=True)
class SigningKey:
    """An unlocked key, from `load_key` or `create_key`. It can sign any number of documents.

    name: the signer, as the key states it.
    fingerprint: the SHA-256 of its X.509 certificate, which tells it from any other key of that name.
    expires: when it stops signing, and its signatures stop being trusted.
    """

    name: str
    fingerprint: str
    expires: datetime
    _signer: Any = field(repr=False, compare=False)


def signer_of(key: SigningKey) -> Any:
    """pyHanko's signer. The dates are checked at each use, since a server may hold a key until it expires."""
    identity = key._signer.signing_cert
    if reason := unfit_because(identity) or weak_authority(authorities_above(identity, key._signer.cert_registry)):
        raise InvalidInputError(f"The key of {quoted(key.name)} {reason}. Use another key.")
    return key._signer


def load_key(path: FilePath, password: str) -> SigningKey:
    """Unlock the signing key in the PKCS#12 file at `path` with its `password`.

    Raises InvalidInputError if it cannot be read or may not sign today, and CampaignError without the extra `sign`.
    """
    library.require("Signing")
    from pyhanko.sign.signers import SimpleSigner

    content = files.read_file(path, MAX_KEY_BYTES, "key")
    try:
        signer = SimpleSigner.load_pkcs12_data(content, [], _encoded(password) or None)
    except ValueError:
        raise InvalidInputError(
            f"Cannot open the key {quoted(path)}: the password is wrong, or it is not a PKCS#12 file (.p12 or .pfx)."
        ) from None
    except AttributeError:
        raise InvalidInputError(
            f"{quoted(path)} lacks the private key or its X.509 certificate. Export it again with both."
        ) from None
    identity = signer.signing_cert
    key = SigningKey(name_of(identity), fingerprint_of(identity), identity.not_valid_after, signer)
    signer_of(key)
    return key


def create_key(path: FilePath, password: str, *, name: str) -> SigningKey:
    """Make a self-signed key in a new .p12 file at `path`, and beside it the .pem file to give to customers.

    password: what locks the key.
    name: the signer that customers will see.

    Raises ConflictError if either file exists, and CampaignError without the extra `sign`.
    """
    library.require("Making a key")
    files.suffix_among(path, ".p12", ".pfx")
    name = clean_name(name, "signer's")
    if len(name.encode()) > LONGEST_NAME_BYTES:
        raise InvalidInputError(
            f"The signer's name is too long: a key holds at most {LONGEST_NAME_BYTES} Latin letters, or fewer letters "
            "of other alphabets."
        )
    private, public = _generated(name, _encoded(new_password(password)))
    with ExitStack() as undo:
        _write_new(Path(path), private, undo, mode=0o600)
        _write_new(public_file(path), public, undo, mode=0o644)
        undo.pop_all()
    return load_key(path, password)


def public_file(key_file: FilePath) -> Path:
    return Path(key_file).with_suffix(".pem")


def _encoded(password: str) -> bytes:
    return password.encode(errors="backslashreplace")


def _write_new(path: Path, content: bytes, undo: ExitStack, *, mode: int) -> None:
    """The file has its `mode` from the first moment, and never replaces another."""
    try:
        with open(path, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            undo.callback(path.unlink)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
    except FileExistsError:
        raise ConflictError(f"{quoted(path)} exists, and a key is never overwritten. Use another name.") from None
    except OSError as error:
        raise files.unwritable(path, error) from None


def _generated(name: str, password: bytes) -> tuple[bytes, bytes]:
    """The contents of the .p12 and the .pem file. RSA is what the most PDF readers can check."""
    from cryptography import x509
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import rsa
    from cryptography.hazmat.primitives.serialization import pkcs12

    secret, now = rsa.generate_private_key(public_exponent=65537, key_size=3072), times.this_moment()
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    signing_only = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    identity = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(subject)
        .public_key(secret.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - CLOCK_ALLOWANCE)
        .not_valid_after(now + LIFETIME)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(signing_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(secret.public_key()), critical=False)
        .sign(secret, hashes.SHA256())
    )
    lock = (
        serialization.PrivateFormat.PKCS12.encryption_builder()
        .kdf_rounds(PASSWORD_ROUNDS)
        .key_cert_algorithm(pkcs12.PBES.PBESv2SHA256AndAES256CBC)
        .hmac_hash(hashes.SHA256())
        .build(password)
    )
    return (
        pkcs12.serialize_key_and_certificates(name.encode(), secret, identity, None, lock),
        identity.public_bytes(serialization.Encoding.PEM),
    )
