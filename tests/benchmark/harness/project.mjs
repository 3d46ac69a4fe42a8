import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from './folders.mjs';
import { packages } from './packages.mjs';
import { dotnet } from './programs.mjs';

/** A scratch web project that references the packed product. */
export class Project {
  folder = scratchFolder('project');
  #packageId;
  #packages;

  /**
   * @param {string} items The content of an ItemGroup.
   * @param {string} [packageId]
   * @param {ReturnType<typeof packages>} [from]
   */
  constructor(items, packageId = 'Sprites.MSBuild', from = packages()) {
    this.#packages = from;
    this.#packageId = packageId;
    this.setItems(items);
    dotnet(['restore'], this.folder);
  }

  /** @param {string} properties The content of a PropertyGroup. */
  setProperties(properties) {
    this.write('Directory.Build.props', `<Project><PropertyGroup>${properties}</PropertyGroup></Project>`);
  }

  /** @param {string} items */
  setItems(items) {
    const { feed, version, restoreFolder } = this.#packages;
    this.write('Site.csproj', `
      <Project Sdk="Microsoft.NET.Sdk.Web">
        <PropertyGroup>
          <TargetFramework>net10.0</TargetFramework>
          <ImplicitUsings>enable</ImplicitUsings>
          <NuGetAudit>false</NuGetAudit>
          <RestoreSources>${feed}</RestoreSources>
          <RestorePackagesPath>${restoreFolder}</RestorePackagesPath>
        </PropertyGroup>
        <ItemGroup>
          <PackageReference Include="${this.#packageId}" Version="${version}" />
          ${items}
        </ItemGroup>
      </Project>`);
  }

  /** @param {string} file */
  path(file) {
    return path.join(this.folder, file);
  }

  /**
   * @param {string} file
   * @param {string | Buffer} content
   */
  write(file, content) {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), content);
  }

  /**
   * @param {string} folder
   * @param {string[]} files
   */
  copy(folder, files) {
    for (const file of files) {
      this.write(path.join(folder, path.basename(file)), fs.readFileSync(file));
    }
  }

  /**
   * Runs the sprite targets in a new MSBuild process and returns the milliseconds they took.
   * @param {string[]} args
   */
  build(...args) {
    return this.timeTargets('GenerateSprites', ...args).ours;
  }

  /**
   * Runs a target in a new MSBuild process. Returns the milliseconds of our targets and of all, and the log.
   * @param {string} name
   * @param {string[]} args
   */
  timeTargets(name, ...args) {
    const start = performance.now();
    const log = dotnet(['msbuild', `-t:${name}`, '-clp:PerformanceSummary', ...args], this.folder);
    const all = performance.now() - start;
    const summary = /Target Performance Summary:(.*)Task Performance Summary:/s.exec(log)?.[1] ?? '';
    const targets = [...summary.matchAll(/^ *(\d+) ms +\w*Sprite/gm)];
    if (targets.length === 0) {
      throw new Error(`MSBuild timed no sprite target:\n${log}`);
    }

    // A warning means that some input was left out, which would flatter the figures.
    const warning = /^.*: warning .*$/m.exec(log);
    if (warning) {
      throw new Error(warning[0]);
    }
    return { ours: targets.reduce((total, target) => total + Number(target[1]), 0), all, log };
  }

  /**
   * Builds with no outputs and no cache.
   * @param {string[]} args
   */
  buildCold(...args) {
    this.clean();
    return this.build(...args);
  }

  clean() {
    for (const folder of ['obj/Debug', 'obj/Release', 'wwwroot/sprites']) {
      fs.rmSync(this.path(folder), { recursive: true, force: true });
    }
  }

  /** Returns the published web root. */
  publish() {
    dotnet(['publish', '--no-restore', '-p:CompressionEnabled=false', '-o', this.path('bin/published')], this.folder);
    return this.path('bin/published/wwwroot');
  }

  /** The images that the last build wrote. */
  sheets() {
    const folder = this.path('wwwroot/sprites');
    const names = fs.readdirSync(folder).filter((name) => /\.(png|webp|svg)$/.test(name));
    return names.map((name) => path.join(folder, name));
  }

  onlySheet() {
    const sheets = this.sheets();
    if (sheets.length !== 1) {
      throw new Error(`The build wrote ${sheets.length} sheets, not one.`);
    }
    return sheets[0];
  }
}
