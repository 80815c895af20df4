//! Which graphics interface to draw with, and why there is none.

use super::{can_load, one_line, setting, variable};
use crate::language::t;
use bevy::render::settings::WgpuSettings;
use bevy::tasks::block_on;
use wgpu::{AdapterInfo, Backends, DeviceType, Dx12Compiler, Instance};

/// Those that this system's build has.
const BUILT_IN: Backends = Instance::enabled_backend_features();
const VULKAN_LOADER: &str = if cfg!(windows) {
    "vulkan-1.dll"
} else {
    "libvulkan.so.1"
};
/// With these the Vulkan loader looks at some drivers only.
const DRIVER_VARIABLES: [&str; 4] = [
    "VK_DRIVER_FILES",
    "VK_ICD_FILENAMES",
    "VK_LOADER_DRIVERS_SELECT",
    "VK_LOADER_DRIVERS_DISABLE",
];

/// How to come by a working driver on this system.
pub fn advice() -> String {
    t!("graphics-advice", system = std::env::consts::OS)
}

fn names(backends: Backends) -> String {
    let names: Vec<&str> = backends.iter_names().map(|(name, _)| name).collect();
    names.join(", ").to_lowercase()
}

fn settings_for(backends: Backends) -> WgpuSettings {
    WgpuSettings {
        backends: Some(backends),
        // Bevy would load a compiler that it finds in the current folder, which may be anybody's download.
        dx12_shader_compiler: Dx12Compiler::from_env().unwrap_or(Dx12Compiler::Fxc),
        ..WgpuSettings::default()
    }
}

/// What WGPU_BACKEND asks for; else the system's own interface. Windows has two: DirectX 12 is taken unless it has no
/// graphics card behind it and Vulkan works.
pub fn choose() -> Result<WgpuSettings, String> {
    if let Some(value) = variable("WGPU_BACKEND") {
        let asked = Backends::from_comma_list(&value) & BUILT_IN;
        if asked.is_empty() {
            let known = names(BUILT_IN);
            return Err(t!("graphics-backend-unknown", value, known));
        }
        return Ok(settings_for(asked));
    }
    if cfg!(windows) {
        let [directx, vulkan] = [Backends::DX12, Backends::VULKAN].map(settings_for);
        let is_card = |adapter: AdapterInfo| adapter.device_type != DeviceType::Cpu;
        let takes_directx =
            working_adapter(&directx).is_ok_and(is_card) || working_adapter(&vulkan).is_err();
        return Ok(if takes_directx { directx } else { vulkan });
    }
    Ok(settings_for(BUILT_IN))
}

/// The adapter that the engine takes with these settings, if it starts; else the cause, with advice.
pub fn working_adapter(settings: &WgpuSettings) -> Result<AdapterInfo, String> {
    let backends = settings.backends.unwrap_or(BUILT_IN);
    let mut description = wgpu::InstanceDescriptor::new_without_display_handle();
    description.backends = backends;
    description.flags = settings.instance_flags;
    description.backend_options.dx12.shader_compiler = settings.dx12_shader_compiler.clone();
    let instance = Instance::new(description);
    let request = wgpu::RequestAdapterOptions {
        power_preference: settings.power_preference,
        ..Default::default()
    };
    let found = block_on(instance.request_adapter(&request)).map_err(|_| why_none(backends));
    let started = found.and_then(|adapter| {
        let info = adapter.get_info();
        match block_on(adapter.request_device(&Default::default())) {
            Ok(_) => Ok(info),
            Err(cause) => Err(t!(
                "graphics-cannot-start",
                driver = info.name,
                cause = one_line(&cause.to_string()),
                advice = advice()
            )),
        }
    });
    started.map_err(|fault| match variable("WGPU_BACKEND") {
        Some(value) if backends != BUILT_IN => t!("graphics-backend-narrowed", fault, value),
        _ => fault,
    })
}

fn why_none(backends: Backends) -> String {
    let advice = advice();
    if backends == Backends::VULKAN {
        if !can_load(VULKAN_LOADER) {
            return t!("graphics-no-loader", file = VULKAN_LOADER, advice);
        }
        if let Some(setting) = setting(&DRIVER_VARIABLES) {
            return t!("graphics-drivers-hidden", setting, advice);
        }
    }
    t!("graphics-no-driver", interface = names(backends), advice)
}
