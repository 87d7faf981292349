//! The Myo's GATT protocol, as Thalmic Labs published it. Both links speak it.

use uuid::Uuid;

pub const CHANNELS: usize = 8;
pub const RATE_HZ: f64 = 200.0;
pub const SAMPLES_PER_PACKET: usize = 2;
/// EMG packets take turns over this many characteristics.
pub const SLOTS: u8 = 4;
pub const ADVERTISED_SERVICE: Uuid = myo_uuid(0x0001);

const fn myo_uuid(short: u16) -> Uuid {
    Uuid::from_u128(0xd506_0000_a904_deb9_4748_2c7f_4a12_4842 | (short as u128) << 96)
}

/// The characteristics that the product uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attribute {
    Battery,
    Firmware,
    Command,
    Emg(u8),
}

impl Attribute {
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Battery, Self::Firmware, Self::Command].into_iter().chain((0..SLOTS).map(Self::Emg))
    }

    pub fn of_uuid(uuid: Uuid) -> Option<Self> {
        Self::all().find(|attribute| attribute.uuid() == uuid)
    }

    pub fn uuid(self) -> Uuid {
        match self {
            Self::Battery => btleplug::api::bleuuid::uuid_from_u16(0x2a19),
            Self::Firmware => myo_uuid(0x0201),
            Self::Command => myo_uuid(0x0401),
            Self::Emg(slot) => myo_uuid(0x0105 + 0x100 * u16::from(slot)),
        }
    }

    /// The value's handle. Notifications are switched on at the next one.
    pub fn handle(self) -> u16 {
        match self {
            Self::Battery => 0x11,
            Self::Firmware => 0x17,
            Self::Command => 0x19,
            Self::Emg(slot) => 0x2b + 3 * u16::from(slot),
        }
    }
}

/// The only commands that are ever sent to a band. Undocumented ones may overwrite its factory calibration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Stream,
    StopStreaming,
    NeverSleep,
    SleepNormally,
    Vibrate,
    SwitchOff,
}

impl Command {
    pub fn bytes(self) -> &'static [u8] {
        match self {
            Self::Stream => &[0x01, 0x03, 0x02, 0x00, 0x00],
            Self::StopStreaming => &[0x01, 0x03, 0x00, 0x00, 0x00],
            Self::NeverSleep => &[0x09, 0x01, 0x01],
            Self::SleepNormally => &[0x09, 0x01, 0x00],
            Self::Vibrate => &[0x03, 0x01, 0x02],
            Self::SwitchOff => &[0x04, 0x00],
        }
    }
}

/// Two samples of every channel, the older first.
pub type EmgPacket = [f32; SAMPLES_PER_PACKET * CHANNELS];

pub fn parse_emg(bytes: &[u8]) -> Option<EmgPacket> {
    let bytes: [u8; SAMPLES_PER_PACKET * CHANNELS] = bytes.try_into().ok()?;
    Some(bytes.map(|byte| f32::from(byte.cast_signed())))
}

pub fn parse_battery_percent(bytes: &[u8]) -> Option<u8> {
    if let [percent @ 0..=100] = *bytes { Some(percent) } else { None }
}

pub fn parse_firmware(bytes: &[u8]) -> Option<String> {
    let (parts @ [_, _, _, _], []) = bytes.as_chunks::<2>() else { return None };
    Some(parts.iter().map(|&part| u16::from_le_bytes(part).to_string()).collect::<Vec<_>>().join("."))
}

/// What a raw Bluetooth advertisement says.
#[derive(Debug, Default, PartialEq)]
pub struct Advertisement {
    pub is_myo: bool,
    pub name: Option<String>,
}

/// Parses the complete fields of an advertisement. Each has a length, a type and data.
pub fn parse_advertisement(mut bytes: &[u8]) -> Advertisement {
    let service_on_air = ADVERTISED_SERVICE.as_u128().to_le_bytes();
    let mut found = Advertisement::default();
    while let Some((&length, rest)) = bytes.split_first()
        && let Some((field, rest)) = rest.split_at_checked(length.into())
    {
        match field {
            [0x06 | 0x07, services @ ..] => found.is_myo |= services.as_chunks().0.contains(&service_on_air),
            [0x08 | 0x09, name @ ..] => found.name = Some(String::from_utf8_lossy(name).into_owned()),
            _ => {}
        }
        bytes = rest;
    }
    found
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn values_are_signed_and_little_endian() {
        let packet = parse_emg(&[0, 1, 127, 128, 255, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0]).unwrap();
        assert_eq!(packet[..9], [0.0, 1.0, 127.0, -128.0, -1.0, 0.0, 0.0, 0.0, 9.0]);
        assert_eq!(parse_firmware(&[1, 0, 5, 0, 0xb2, 0x07, 2, 0]).unwrap(), "1.5.1970.2");
    }

    #[test]
    fn a_band_is_known_by_its_service_and_not_by_its_name() {
        let service = b"\x11\x06\x42\x48\x12\x4a\x7f\x2c\x48\x47\xb9\xde\x04\xa9\x01\x00\x06\xd5";
        let renamed = parse_advertisement(&[b"\x04\x09Ann".as_slice(), service].concat());
        assert_eq!(renamed, Advertisement { is_myo: true, name: Some("Ann".into()) });
        assert!(!parse_advertisement(b"\x04\x09Myo").is_myo);
    }

    proptest! {
        #[test]
        fn arbitrary_bytes_parse_only_at_the_right_length(bytes in prop::collection::vec(any::<u8>(), 0..40)) {
            prop_assert_eq!(parse_emg(&bytes).is_some(), bytes.len() == 16);
            prop_assert_eq!(parse_firmware(&bytes).is_some(), bytes.len() == 8);
            prop_assert!(parse_battery_percent(&bytes).is_none_or(|percent| percent <= 100));
            prop_assert!(!parse_advertisement(&bytes).is_myo);
        }
    }
}
